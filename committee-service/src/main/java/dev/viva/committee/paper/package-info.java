/** The decomposition of Almeida et al. (arXiv 2411.16297): evolve committees by a proxy, then find their timetables. */
@NullMarked
package dev.viva.committee.paper;

import org.jspecify.annotations.NullMarked;
