# The recipes of docs/previews.md, in the programs that they are for.

.PHONY: test-previews
test-previews: all
	@$(NEED) fzf lf ranger tmux glmark2-data
	python3 tests/previews/in_file_managers.py $(BUILD)
