/** What a signalling system must provide. Shared code knows a system only through these types. Internal. */
package org.railfabric.railway.system;
