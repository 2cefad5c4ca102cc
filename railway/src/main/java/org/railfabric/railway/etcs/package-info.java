/** ETCS Levels 1 and 2: the signals and balise groups of a network, as both the trackside and the trains know them. Internal. */
package org.railfabric.railway.etcs;
