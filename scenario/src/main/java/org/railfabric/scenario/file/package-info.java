/** Reading YAML and JSON so that every value knows where it was written. Internal. */
package org.railfabric.scenario.file;
