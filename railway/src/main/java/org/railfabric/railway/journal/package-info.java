/** What the railway writes down about a run. */
package org.railfabric.railway.journal;
