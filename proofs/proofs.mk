# `make prove` proves every contract. `make prove ONLY="view.h ph_ortho"` proves just those.
# ONLY also narrows `make mutate` and `make recheck`.

PROOF_PACKAGES += frama-c-base why3 z3 python3-z3 libcglm-dev
PROOF_REPORT := $(BUILD)/proofs
PROOF_INPUTS := $(shell find include/pinhole -name '*.h') \
  $(wildcard proofs/*.py proofs/gate/*.py proofs/*.drv)

# A folder's .mk file may add targets of its own to the whole proof.
PROOF_STEPS := prove-contracts prove-example prove-guards
include $(wildcard proofs/*/*.mk)

.PHONY: prove prove-contracts prove-example prove-guards proof-packages mutate mutate-sample \
  recheck docs docs-check
proof-packages:
	@$(NEED) gcc $(PROOF_PACKAGES)

prove: proof-packages
	$(if $(ONLY),proofs/prove.py --jobs $(JOBS) $(ONLY),@$(MAKE) $(SUBMAKE_FLAGS) -O $(PROOF_STEPS))

# A proof never reuses a report. Only the docs do, while it is newer than all that it came from.
$(PROOF_REPORT)/goals.json: $(PROOF_INPUTS) | proof-packages
prove-contracts $(PROOF_REPORT)/goals.json:
	proofs/prove.py --jobs $(JOBS) --report $(PROOF_REPORT)

prove-example:
	proofs/prove.py proofs/example.c

prove-guards: $(addprefix guard/,$(wildcard tests/proofs/*guards.py))
guard/%: %
	$<

# A second solver's opinion of the queries on which Z3's verdicts rest.
recheck: proof-packages
	@$(NEED) cvc5
	rm -rf $(PROOF_REPORT)/queries
	proofs/prove.py --jobs $(JOBS) --queries $(PROOF_REPORT)/queries $(ONLY)
	proofs/recheck.py --jobs $(JOBS) $(PROOF_REPORT)/queries

mutate: proof-packages
	proofs/mutate.py --jobs $(JOBS) $(ONLY)

mutate-sample: proof-packages
	proofs/mutate.py --jobs $(JOBS) --sample 10

docs: $(PROOF_REPORT)/goals.json
	proofs/docs.py $<

docs-check: $(PROOF_REPORT)/goals.json
	proofs/docs.py --check $<

# pinhole-prove is prove.py. It finds the installed headers from its own place.
PROVER := $(filter-out $(addprefix proofs/,docs.py faults.py mutate.py reference.py),\
  $(wildcard proofs/*.py proofs/gate/*.py)) proofs/reals.drv proofs/properties.toml proofs/example.c
.PHONY: install-prover uninstall-prover
install: install-prover
install-prover:
	@set -e; for file in $(PROVER); do install -D -m $$([ -x $$file ] && echo 755 || echo 644) \
	  $$file '$(ROOT)'/share/pinhole/$$file; done
	@install -d '$(ROOT)/bin'
	@ln -sf ../share/pinhole/proofs/prove.py '$(ROOT)/bin/pinhole-prove'

uninstall: uninstall-prover
uninstall-prover:
	@for file in bin/pinhole-prove $(PROVER:%=share/pinhole/%); do rm -f '$(ROOT)'/$$file; done
