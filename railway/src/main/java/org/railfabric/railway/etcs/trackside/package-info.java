/** What turns the interlocking's state into authorities: signals with their lineside units, and radio block centres. Internal. */
package org.railfabric.railway.etcs.trackside;
