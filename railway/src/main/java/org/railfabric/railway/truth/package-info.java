/** The world as it really is: bodies, forces and machines. Controllers reach it only through sensors. Internal. */
package org.railfabric.railway.truth;
