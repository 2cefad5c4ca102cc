/** What a person reads while a command runs, and after it. Internal. */
package org.railfabric.app.terminal;
