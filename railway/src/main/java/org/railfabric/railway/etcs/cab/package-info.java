/** The ETCS onboard computer, and the driver who works with it. It sees belief alone. Internal. */
package org.railfabric.railway.etcs.cab;
