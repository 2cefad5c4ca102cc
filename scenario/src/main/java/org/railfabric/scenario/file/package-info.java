/** Reading YAML and JSON so that every value knows where it was written. */
package org.railfabric.scenario.file;
