/** How values are written for other programs: JSON and CSV. Internal. */
package org.railfabric.app.format;
