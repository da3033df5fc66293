package dev.viva.committee.paper;

import java.util.List;

/**
 * One defence's genes, which are passed on whole, and what they add to the objectives.
 *
 * @param members in seat order
 * @param starts how many start times suit them all
 */
record Committee(int defence, List<Integer> members, int suitability, int starts) {}
