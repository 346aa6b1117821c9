# `make prove` proves every contract. `make prove ONLY="view.h ph_ortho"` proves just those.
# ONLY also narrows `make mutate`.

PROOF_PACKAGES += frama-c-base why3 z3 python3-z3
PROOF_REPORT := $(BUILD)/proofs
PROOF_INPUTS := $(shell find include/pinhole -name '*.h') $(wildcard proofs/*.py proofs/*.drv)

# A folder's .mk file may add targets of its own to the whole proof.
PROOF_STEPS := prove-contracts prove-example prove-guards
include $(wildcard proofs/*/*.mk)

.PHONY: prove prove-contracts prove-example prove-guards proof-packages mutate mutate-sample \
  docs docs-check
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

prove-guards:
	tests/proofs/guards.py

mutate: proof-packages
	proofs/mutate.py --jobs $(JOBS) $(ONLY)

mutate-sample: proof-packages
	proofs/mutate.py --jobs $(JOBS) --sample 10

docs: $(PROOF_REPORT)/goals.json
	proofs/docs.py $<

docs-check: $(PROOF_REPORT)/goals.json
	proofs/docs.py --check $<
