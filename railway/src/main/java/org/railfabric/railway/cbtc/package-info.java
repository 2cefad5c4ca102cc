/** Moving block over the radio. */
package org.railfabric.railway.cbtc;
