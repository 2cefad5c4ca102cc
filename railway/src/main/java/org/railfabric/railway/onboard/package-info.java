/** The onboard unit: odometry, protection (ATP), driving (ATO), and the working of trips. It sees belief alone. */
package org.railfabric.railway.onboard;
