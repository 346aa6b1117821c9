# `make prove` proves every contract. `make prove ONLY="view.h ph_ortho"` proves just those.

PROOF_PACKAGES += frama-c-base why3 z3 python3-z3

# A folder's .mk file may add targets of its own to the whole proof.
PROOF_STEPS := prove-contracts prove-example
include $(wildcard proofs/*/*.mk)

.PHONY: prove prove-contracts prove-example
prove:
	@$(NEED) gcc $(PROOF_PACKAGES)
	$(if $(ONLY),proofs/prove.py --jobs $(JOBS) $(ONLY),@$(MAKE) $(SUBMAKE_FLAGS) -O $(PROOF_STEPS))

prove-contracts:
	proofs/prove.py --jobs $(JOBS)

prove-example:
	proofs/prove.py proofs/example.c
