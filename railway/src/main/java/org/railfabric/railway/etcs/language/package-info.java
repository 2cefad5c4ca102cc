/** Balise telegrams and radio messages, bit by bit. */
package org.railfabric.railway.etcs.language;
