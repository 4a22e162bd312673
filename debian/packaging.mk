# Installing and packaging, included by the Makefile.

PREFIX ?= /usr/local
ROOT = $(DESTDIR)$(PREFIX)
DEB_PACKAGES := git build-essential debhelper
TARBALL := $(BUILD)/ekijo-$(VERSION).tar.gz
DEB_SOURCE := $(BUILD)/deb/ekijo-$(VERSION)
DEBFULLNAME ?= $(shell git config user.name)
DEBEMAIL ?= $(shell git config user.email)

.PHONY: install uninstall dist deb test-install

# The tables and templates are compiled in; their copies are there for a job to start its own from.
install: all
	install -D -m 755 $(BUILD)/ekijo "$(ROOT)/bin/ekijo"
	install -D -m 644 docs/ekijo.1 "$(ROOT)/share/man/man1/ekijo.1"
	install -D -m 644 pipeline/commands/completion.bash "$(ROOT)/share/bash-completion/completions/ekijo"
	install -D -m 644 -t "$(ROOT)/share/doc/ekijo" README.md
	install -D -m 644 -t "$(ROOT)/share/doc/ekijo/docs" $(filter-out %.1,$(wildcard docs/*.*))
	install -D -m 644 -t "$(ROOT)/share/doc/ekijo/docs/ja" $(wildcard docs/ja/*.md)
	find cron data templates -path data/example/out -prune -o -type f -print0 | \
		xargs -0 -I{} install -D -m 644 {} "$(ROOT)/share/ekijo/{}"
	for script in nightly slurm; do \
		chmod 755 "$(ROOT)/share/ekijo/cron/$$script.sh" && \
		ln -sf ../share/ekijo/cron/$$script.sh "$(ROOT)/bin/ekijo-$$script" && \
		ln -sf ekijo.1 "$(ROOT)/share/man/man1/ekijo-$$script.1" || exit; \
	done

uninstall:
	for name in ekijo ekijo-nightly ekijo-slurm; do rm -f "$(ROOT)/bin/$$name" "$(ROOT)/share/man/man1/$$name.1"; done
	rm -rf "$(ROOT)/share/ekijo" "$(ROOT)/share/doc/ekijo" "$(ROOT)/share/bash-completion/completions/ekijo"

# The last commit, so that no stray file is shipped.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=ekijo-$(VERSION)/ -o $(TARBALL) HEAD

# Whoever builds the package is its maintainer.
deb: export MAINTAINER = $(DEBFULLNAME) <$(DEBEMAIL)>
deb:
	@sh .ci/install $(BUILD_PACKAGES) $(DEB_PACKAGES)
	@case "$$MAINTAINER" in ' <'* | *'<>') echo 'Set user.name and user.email with git config.' >&2; exit 1 ;; esac
	@$(MAKE) --no-print-directory dist
	rm -rf $(BUILD)/deb && mkdir $(BUILD)/deb && tar -xzf $(TARBALL) -C $(BUILD)/deb
	{ printf 'Source: ekijo\nMaintainer: %s\nBuild-Depends: debhelper-compat (= 13)' "$$MAINTAINER"; \
		printf ', %s' $(BUILD_PACKAGES); echo; cat $(DEB_SOURCE)/debian/control.in; } >$(DEB_SOURCE)/debian/control
	printf 'ekijo (%s) unstable; urgency=medium\n\n  * Built from commit %s.\n\n -- %s  %s\n' $(VERSION) \
		"$$(git rev-parse --short HEAD)" "$$MAINTAINER" "$$(git log -1 --format=%cD)" >$(DEB_SOURCE)/debian/changelog
	cd $(DEB_SOURCE) && env -u MAKEFLAGS -u BUILD dpkg-buildpackage --build=binary --no-sign
	mv $(BUILD)/deb/ekijo_$(VERSION)_*.deb $(BUILD)/

# Compiles the tree twice, so it is no part of `make test`.
test-install:
	@sh .ci/install $(BUILD_PACKAGES) $(TEST_PACKAGES) $(DEB_PACKAGES)
	@mkdir -p $(BUILD)
	python3 tests/run.py $(BUILD) install
