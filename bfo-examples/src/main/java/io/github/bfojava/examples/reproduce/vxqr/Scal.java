package io.github.bfojava.examples.reproduce.vxqr;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Sections 4 and 5 of the paper, and its appendices. */
public final class Scal implements Experiment {
    /** The paper's numbers of variables. */
    static final List<Integer> SIZES = List.of(50, 100, 200, 500, 1000);

    private static final List<Integer> POWERS = List.of(2, 5, 10, 20);

    @Override
    public String name() {
        return "vxqr";
    }

    @Override
    public String paper() {
        return "Neumaier, Fendl, Schilly and Leitner (2010), VXQR";
    }

    @Override
    public void run(Lab lab, Report report) {
        int repeats = lab.full() ? 25 : 5;
        int largest = Math.max(SIZES.getFirst(), lab.full() ? lab.options().largest() : 0);
        List<Integer> chosen = SIZES.stream().filter(n -> n <= largest).toList();
        List<Runs> norms = POWERS.stream()
                .map(power -> Runs.plan(lab, power + "-norm", norm(power), repeats, 0))
                .toList();
        List<Size> sizes = chosen.stream().map(n -> new Size(lab, n, repeats)).toList();
        report.size(repeats + " runs with n = " + each(chosen, String::valueOf) + ", where the paper has 25 with n = "
                + each(SIZES, String::valueOf) + ".");
        report.section(
                "Method",
                "A run of vxqr has 5000 n evaluations, and on F3 up to the paper's bound of 40 n² + 250 n. As in the"
                        + " paper, the box gives only the start and the scale, and the median of the runs decides."
                        + " Errors up to 1e-14 count as 0. The shifts are our own draws.");
        sizes.forEach(size -> size.describe(report));
        norms(report, norms);
    }

    private static void norms(Report report, List<Runs> norms) {
        report.section(
                "The p-norm in place of F2's maximum (section 4)",
                "The paper gives no figures or size for this, and n is " + SIZES.getFirst() + " here.");
        Table table = new Table(row("Function", "Median error", "Evaluations to 1e-6, in n"));
        norms.forEach(runs -> table.add(row(runs.function(), Runs.median(runs.errors()), Runs.median(runs.efforts()))));
        report.table(table);
        report.claim("The p-norm is solved to 1e-2 for p = " + each(POWERS, String::valueOf) + ".", "success up to 20")
                .ours(
                        each(norms, runs -> Words.number(Runs.median(runs.errors()), 2)),
                        norms.stream().allMatch(runs -> Runs.median(runs.errors()) < Size.MEDIUM_ACCURACY));
    }

    /** F2's box, with a shift that is drawn from most of it. */
    private static Problem norm(int power) {
        int n = SIZES.getFirst();
        double[] shift = new SplittableRandom(n).doubles(n, -80, 80).toArray();
        Problem.Builder box = Problem.builder().name(power + "-norm");
        IntStream.range(0, n).forEach(i -> box.add(Variable.real("x" + i, -100, 100)));
        return box.minimize(x -> {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                double term = 1;
                for (int k = 0; k < power; k++) {
                    term *= Math.abs(x.get(i) - shift[i]);
                }
                sum += term;
            }
            return StrictMath.pow(sum, 1.0 / power);
        });
    }
}
