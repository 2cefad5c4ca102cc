/** How values are written for other programs: JSON and CSV. */
package org.railfabric.app.format;
