/** The ETCS onboard computer, and the driver who works with it. It sees belief alone. */
package org.railfabric.railway.etcs.cab;
