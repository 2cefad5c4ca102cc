/** Figures that every part of the railway shares. This module is internal: its types may change in any release. */
package org.railfabric.railway;
