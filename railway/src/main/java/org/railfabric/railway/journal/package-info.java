/** What the railway writes down about a run. Internal. */
package org.railfabric.railway.journal;
