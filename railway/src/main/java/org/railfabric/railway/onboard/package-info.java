/** The onboard unit: odometry, protection (ATP), driving (ATO), and the working of trips. It sees belief alone. Internal. */
package org.railfabric.railway.onboard;
