/** Fixed block, with the signals repeated in the cab. Internal. */
package org.railfabric.railway.block;
