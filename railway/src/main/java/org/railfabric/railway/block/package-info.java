/** Fixed block, with the signals repeated in the cab. */
package org.railfabric.railway.block;
