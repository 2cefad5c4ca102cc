/** The command line. Its commands and files are the interface; these types are internal. */
package org.railfabric.app;
