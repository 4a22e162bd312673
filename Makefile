# `make` builds build/ekijo and installs nothing. The targets that need more say what they install.

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g
JOBS := $(shell nproc)
SUBMAKE = $(MAKE) --no-print-directory -j$(JOBS)

BUILD_PACKAGES := gcc libc6-dev pkg-config libglib2.0-dev libexpat1-dev libsqlite3-dev libjansson-dev \
	libhpdf-dev libpng-dev libharfbuzz-dev zlib1g-dev libarchive-dev libxlsxwriter-dev \
	libcurl4-openssl-dev nettle-dev fonts-morisawa-bizud-gothic libjs-leaflet
TEST_PACKAGES := python3 poppler-utils poppler-data qpdf python3-aiosmtpd openssl groff-base libxml2-utils
FUZZ_PACKAGES := clang libclang-rt-dev python3
CORPUS_PACKAGES := gdal-bin chromium
LINT_PACKAGES := clang-format clang-tidy shellcheck pyflakes3

LIBRARIES := glib-2.0 expat sqlite3 jansson harfbuzz-subset libpng zlib libarchive libcurl nettle
LIBRARY_FLAGS := $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(LIBRARIES) 2>/dev/null))
LIBS := $(shell pkg-config --libs $(LIBRARIES) 2>/dev/null) -lhpdf -lxlsxwriter -lm
# Contraction is off so that every machine rounds alike.
COMPILE_FLAGS := -std=c11 -D_DEFAULT_SOURCE -I. $(LIBRARY_FLAGS) -ffp-contract=off -fno-math-errno \
	-Wall -Wextra -Wconversion $(WERROR)

FOLDERS := calc base report pipeline
SOURCES := $(sort $(shell find $(FOLDERS) -name '*.c'))
HEADERS := $(sort $(shell find $(FOLDERS) -name '*.h'))
BUNDLED := $(sort $(wildcard data/*.csv) $(shell find templates -type f))
# The map page carries its own copy of Leaflet. Without it the program builds, and `map` says what it lacks.
LEAFLET ?= /usr/share/javascript/leaflet
BUNDLED += $(wildcard $(LEAFLET)/leaflet.min.js $(LEAFLET)/leaflet.css)
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(filter-out pipeline/main.c,$(SOURCES))) $(BUILD)/bundled.o
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/test_*.c))
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
PRELOADS := $(patsubst %.c,$(BUILD)/%.so,$(wildcard tests/preload/*.c))
VALIDATE := tests/validate/validate
SANITIZED := BUILD=$(BUILD)/sanitize \
	CFLAGS='-O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'

.PHONY: all programs demo test sanitize corpus bench validate fuzz messages lint format clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(BUILD)/ekijo
# The fuzz targets are compiled too, so that they keep up with the code.
programs: all $(UNIT_TESTS) $(PRELOADS) $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/fuzz/*.c))

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(COMPILE_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/bundled.c: base/bundle.sh $(BUNDLED) $(SOURCES) $(HEADERS) Makefile
	@mkdir -p $(@D)
	@sh $< $(VERSION) "$$(cat $^ | sha256sum | cut -c1-16)" $(BUNDLED) >$@

$(BUILD)/bundled.o: $(BUILD)/bundled.c
	$(CC) $(COMPILE_FLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(BUILD)/libekijo.a: $(OBJECTS)
	@rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/ekijo: $(BUILD)/pipeline/main.o $(BUILD)/libekijo.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

$(BUILD)/tests/%: $(BUILD)/tests/%.o $(TEST_SUPPORT) $(BUILD)/libekijo.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

# Without CFLAGS: these are loaded ahead of a sanitizer's runtime, so they cannot use it.
$(BUILD)/tests/preload/%.so: tests/preload/%.c
	@mkdir -p $(@D)
	$(CC) $(COMPILE_FLAGS) -O1 -g -fPIC -shared $< -o $@

demo:
	@sh .ci/install $(BUILD_PACKAGES)
	@$(SUBMAKE) -s all
	$(BUILD)/ekijo run data/example --out $(BUILD)/demo

test:
	@sh .ci/install $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@$(SUBMAKE) -s programs
	python3 tests/run.py $(BUILD) unit e2e

sanitize:
	@$(SUBMAKE) -s programs $(SANITIZED)
	python3 tests/run.py $(BUILD)/sanitize unit e2e

# Real borings from ../shared, under the sanitizers; skipped where that folder is absent.
corpus:
	@sh .ci/install $(BUILD_PACKAGES) $(TEST_PACKAGES) $(CORPUS_PACKAGES)
	@$(SUBMAKE) -s all $(BUILD)/sanitize/$(VALIDATE) $(SANITIZED)
	python3 tests/run.py $(BUILD)/sanitize corpus

# Each method against sites where liquefaction was seen or not.
validate: $(BUILD)/$(VALIDATE)
	@$< ../shared/examples/field-cases.csv

# CPU time against two yardsticks. BENCH=--help lists the choices.
bench: all $(BUILD)/tests/bench/yardsticks $(PRELOADS)
	python3 tests/bench/bench.py $(BUILD) $(BENCH)

# libFuzzer on each of our parsers in turn. An input that fails is left in $(BUILD)/fuzz/.
FUZZ ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 120
fuzz:
	@sh .ci/install $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(SUBMAKE) -s $(FUZZ:%=$(BUILD)/fuzz/fuzz_%) BUILD=$(BUILD)/fuzz CC=clang CPPFLAGS=-D__SANITIZE_ADDRESS__ \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	python3 tests/fuzz/seeds.py $(BUILD)/fuzz/inputs
	for name in $(FUZZ); do G_SLICE=always-malloc $(BUILD)/fuzz/fuzz_$$name -max_total_time=$(FUZZ_SECONDS) \
		-timeout=10 -artifact_prefix=$(BUILD)/fuzz/$$name- $(BUILD)/fuzz/inputs/$$name || exit; done

$(BUILD)/fuzz_%: $(BUILD)/tests/fuzz/fuzz_%.o $(BUILD)/tests/fuzz/fuzz.o $(BUILD)/tests/support/fixture.o \
		$(BUILD)/libekijo.a
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $^ $(LIBS) -o $@

# docs/messages.md, from the templates.
messages:
	python3 tests/support/messages.py >docs/messages.md

C_FILES = $(SOURCES) $(HEADERS) $(shell find tests -name '*.[ch]')
TIDY ?= $(filter %.c,$(C_FILES))

lint:
	@sh .ci/install $(BUILD_PACKAGES) $(LINT_PACKAGES)
	@clang-format --dry-run --Werror $(C_FILES)
	shellcheck .ci/run .ci/install $(shell find cron $(FOLDERS) tests -name '*.sh' -o -name '*.sbatch' -o -name '*.bash')
	pyflakes3 tests
	@printf '%s\n' $(TIDY) | xargs -P$(JOBS) -I{} clang-tidy --quiet {} -- $(COMPILE_FLAGS) -fno-caret-diagnostics

format:
	@clang-format -i $(C_FILES)

clean:
	rm -rf $(BUILD)

include debian/packaging.mk

-include $(shell find $(FOLDERS:%=$(BUILD)/%) $(BUILD)/tests -name '*.d' 2>/dev/null)
