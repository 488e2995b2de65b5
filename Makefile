# `make book` and `make test` need only Go and make.

VERSION ?= 0.1.0
LINTER = github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
APIDIFF = golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
AXE = axe-core@4.14.1
TOOL_MODULES = internal/nine/asm cmd/ninefold/internal/web/browsertest
CONCURRENT = ./internal/parallel ./cmd/ninefold/internal/job ./cmd/ninefold/internal/web ./generate ./store ./solver ./rate
ENGINES = ./solver/... ./generate ./rate ./internal/nine ./internal/deduce ./internal/sums ./internal/ladder ./internal/effort
NPM = cmd/ninefold/npm
# Inlining in the engines alone makes the WebAssembly 8% smaller, and 15% slower.
INLINING = -gcflags=all=-l -gcflags=ninefold/internal/...= -gcflags=ninefold/grid= -gcflags=math/bits=
PLATFORMS = linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64
FUZZTIME ?= 1m

.PHONY: book build test vet lint race arm64 compatible conformance browser npm npm-test fuzz bench generate dist clean

book:
	go run ./cmd/ninefold book --puzzles easy=20,medium=20,hard=20 -o book.pdf

build:
	go build -o bin/ ./cmd/ninefold

test:
	go test ./...

# The second run covers the code for processors without our assembly.
vet:
	go vet -tags conformance,compatible ./...
	go vet -tags purego ./internal/nine
	GOOS=js GOARCH=wasm go vet -tags lean ./$(NPM)
	go build ./...

lint: bin/golangci-lint
	bin/golangci-lint run ./...
	for module in $(TOOL_MODULES); do (cd $$module && $(CURDIR)/bin/golangci-lint run ./...) || exit 1; done

bin/golangci-lint: Makefile
	GOBIN=$(CURDIR)/bin go install $(LINTER)

race:
	CGO_ENABLED=1 go test -race -short $(CONCURRENT)

# The engines, and a seeded book's bytes, on the other processor. Needs qemu-user.
arm64:
	GOARCH=arm64 go test -exec qemu-aarch64 -short $(ENGINES)
	go test -tags conformance -run Arm64 -count=1 ./tools/endtoend

# Holds the source to every release. Needs git, with the history, and poppler.
compatible: bin/apidiff
	PATH="$(CURDIR)/bin:$$PATH" go test -tags compatible -count=1 -v ./tools/compatible

bin/apidiff: Makefile
	GOBIN=$(CURDIR)/bin go install $(APIDIFF)

# Needs the reference data (NINEFOLD_DATA), qpdf, poppler, GNU parallel, qqwing, git, zsh and fish.
conformance:
	go test -tags conformance -run Conformance -count=1 -timeout 20m -v ./...

# Needs Chromium, qpdf and npm.
browser: bin/node_modules/axe-core npm
	go test -C cmd/ninefold/internal/web/browsertest -count=1 ./...

bin/node_modules/axe-core: Makefile
	npm install --silent --no-save --no-package-lock --prefix bin $(AXE)
	touch $@

# The engines for JavaScript. Go's own loader must be of the release that built them. Needs npm.
npm:
	rm -rf dist/npm
	mkdir -p dist/npm
	cp $(addprefix $(NPM)/,package.json index.js index.d.ts README.md) dist/npm
	cp "$$(go env GOROOT)/lib/wasm/wasm_exec.js" dist/npm
	cp "$$(go env GOROOT)/LICENSE" dist/npm/GO-LICENSE.txt
	GOOS=js GOARCH=wasm go build -tags lean $(INLINING) -trimpath -ldflags '-s -w' -o dist/npm/ninefold.wasm ./$(NPM)
	cd dist/npm && npm pkg set version=$(VERSION) && npm pack --silent --pack-destination ..

# Installs that package in an empty folder, and compares it with the command.
npm-test: npm build
	node --test-reporter=spec $(NPM)/package.test.js dist/ninefold-$(VERSION).tgz bin/ninefold

# Shortening each new input would take nearly all of the time.
fuzz:
	for package in $$(go list ./...); do for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
		go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 0 $$package || exit 1; done; done

# See docs/performance.md for BENCH, which names other programs to compare with.
bench: build
	go build -tags purego -o bin/ninefold-purego ./cmd/ninefold
	go run ./tools/bench -ninefold bin/ninefold -purego bin/ninefold-purego $(BENCH)

generate:
	go generate ./...

dist: $(PLATFORMS:%=dist-%)

dist-%: name = ninefold-$(VERSION)-$*
dist-%:
	rm -rf dist/$(name) dist/$(name).*
	CGO_ENABLED=0 GOOS=$(word 1,$(subst -, ,$*)) GOARCH=$(word 2,$(subst -, ,$*)) \
		go build -trimpath -ldflags '-s -w -X main.version=$(VERSION)' -o dist/$(name)/ ./cmd/ninefold
	go run ./tools/pack dist/$(name) dist/$(name).$(if $(findstring windows,$*),zip,tar.gz)
	rm -rf dist/$(name)

clean:
	rm -rf bin dist
