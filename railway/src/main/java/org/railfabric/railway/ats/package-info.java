/** Supervision. It is not vital: it can keep trains waiting, but nothing it does makes a movement unsafe. Internal. */
package org.railfabric.railway.ats;
