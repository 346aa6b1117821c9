#!/usr/bin/python3
"""Proves rounding bounds with Gappa, for the operations that the headers really perform."""

import argparse
import subprocess
import sys
from pathlib import Path
from typing import Iterator, Sequence

import claims
import entries
import filters
from trees import ChangedForm, Claim, GappaError, Success, proves, traced

EVERY_EXPONENT = range(-125, 126)


def claims_of(success: Success, exponents: Sequence[int]) -> Iterator[Claim]:
    name = success.function
    if name == "ph_look_at":
        yield from claims.look_at(success)
    elif name == "ph_vec3_normalize":
        yield from claims.unit_vector(success.results, claims.vector("v"), "to_float",
                                      range(-149, 128), claims.NORMALIZE_ERROR)
    elif name in entries.CLAIMS:
        yield from entries.CLAIMS[name](success, exponents)
    elif name.removesuffix(" exactly") in filters.CLAIMS:
        yield from filters.CLAIMS.get(name, filters.fallback)(success, exponents)
    else:
        for result in success.results:
            yield from (claims.sum_of_products(result, exponent) for exponent in exponents)


def fault_in(claim: Claim) -> str | None:
    if not proves(claim.script()):
        return "not proven"
    # Hypotheses that contradict each other would prove this too.
    return "proves the impossible" if proves(claim.script(impossible=True)) else None


def faults_of(claims_made: Iterator[Claim], verdicts: dict[Claim, str | None],
              verbose: bool) -> Iterator[str]:
    """Many paths make the same claim, so each verdict is kept."""
    try:
        for claim in claims_made:
            if claim not in verdicts:
                if verbose:
                    print(f"# {claim.title}\n{claim.script()}")
                verdicts[claim] = fault_in(claim)
            if verdicts[claim]:
                yield f"{claim.title}: {verdicts[claim]}"
    except ChangedForm as error:
        yield f"its form has changed: {error}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FUNCTION", help="default: all")
    parser.add_argument("--include", type=Path, help="the folder of pinhole/",
                        default=Path(__file__).resolve().parents[2] / "include")
    parser.add_argument("--every-scale", action="store_true",
                        help="check sums at every power of two, not just the least, 1 and the most")
    parser.add_argument("-v", "--verbose", action="store_true", help="show each script")
    options = parser.parse_args()
    exponents = EVERY_EXPONENT if options.every_scale else (
        EVERY_EXPONENT[0], 0, EVERY_EXPONENT[-1])
    verdicts: dict[Claim, str | None] = {}
    faults: set[str] = set()
    try:
        successes = [success for success in traced(options.include)
                     if not options.names or success.function.split()[0] in options.names]
        for success in successes:
            found = faults_of(claims_of(success, exponents), verdicts, options.verbose)
            faults.update(f"{success.function}: {fault}" for fault in found)
    except (GappaError, OSError, subprocess.CalledProcessError) as error:
        print(f"gappa: {error}", file=sys.stderr)
        return 2

    for fault in sorted(faults):
        print(f"gappa: {fault}", file=sys.stderr)
    functions = {success.function.split()[0] for success in successes}
    print(f"Gappa: proved {sum(not fault for fault in verdicts.values())} of {len(verdicts)} bounds"
          f" for {len(functions)} functions.")
    return 1 if faults or not verdicts else 0


if __name__ == "__main__":
    sys.exit(main())
