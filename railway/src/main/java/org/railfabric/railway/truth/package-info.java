/** The world as it really is: bodies, forces and machines. Controllers reach it only through sensors. */
package org.railfabric.railway.truth;
