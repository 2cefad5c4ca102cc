/** What the console, the metrics and the reports share: a guarded HTTP server, the bundled files, and the network's layout. Internal. */
package org.railfabric.app.web;
