package dev.viva.search.placing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceTiersTest {
    private final PriceTiers tiers = new PriceTiers(2);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1, 1e9})
    void holdsEachMemberOnceAndNobodyIsCheaperThanAnEarlierTier(double spread) {
        double[] prices =
                new Random(1).doubles(128).map(x -> spread * x * x * x - 5).toArray();
        int[] members = IntStream.range(0, 128).filter(member -> member % 3 > 0).toArray();
        fill(new int[] {0, 3}, prices);

        fill(members, prices);

        List<Integer> seen = new ArrayList<>();
        for (int rank = 0; rank < tiers.size(); rank++) {
            double floor = tiers.floor(rank);
            BitSet tier = BitSet.valueOf(new long[] {tiers.members(rank, 0), tiers.members(rank, 1)});
            assertThat(tier.stream().mapToDouble(member -> prices[member]).min())
                    .hasValue(floor);
            assertThat(seen).allMatch(member -> prices[member] < floor);
            tier.stream().forEach(seen::add);
        }
        assertThat(seen)
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(members).boxed().toList());
    }

    private void fill(int[] members, double[] prices) {
        var range = Arrays.stream(members).mapToDouble(member -> prices[member]).summaryStatistics();
        tiers.fill(members, prices, range.getMin(), range.getMax());
    }
}
