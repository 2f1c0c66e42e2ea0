name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  check:
    uses: ./.github/workflows/ci.yml
  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write # npm and JSR sign the workflow in with this.
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      # Trusted publishing needs this npm, and a package that names its repository.
      - run: npm install --global npm@^11.5.1
      - name: The tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./deno.json").version')"
      - run: deno task build:npm
      - run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
        working-directory: npm
      - run: npm pack ./npm --pack-destination "$RUNNER_TEMP"
      - run: deno task smoke "$RUNNER_TEMP"/gloam-*.tgz
      - run: npx -y publint@0.3.25 --strict "$RUNNER_TEMP"/gloam-*.tgz
      # A registry never takes one version twice, so a second run must skip what the first one published.
      - name: Find what is published already
        id: published
        run: |
          version=${GITHUB_REF_NAME#v}
          status() { curl --silent --output /dev/null --retry 3 --write-out '%{http_code}' "$1"; }
          npm=$(status "https://registry.npmjs.org/gloam/$version")
          jsr=$(status "https://jsr.io/@gloam/core/${version}_meta.json")
          if [[ ! "$npm $jsr" =~ ^(200|404)\ (200|404)$ ]]; then
            echo "::error::Cannot tell what is published: npm answered $npm, and JSR $jsr."
            exit 1
          fi
          if [ "$(status https://registry.npmjs.org/gloam)" = 404 ]; then
            echo "::error::npm trusts this workflow only once the package exists. See Releasing in CONTRIBUTING.md."
            exit 1
          fi
          printf 'npm=%s\njsr=%s\n' "$npm" "$jsr" >> "$GITHUB_OUTPUT"
      # Both dry runs come before either publication.
      - run: deno publish --dry-run
      - if: steps.published.outputs.npm == '404'
        run: npm publish --dry-run "$RUNNER_TEMP"/gloam-*.tgz
      - if: steps.published.outputs.npm == '404'
        run: npm publish "$RUNNER_TEMP"/gloam-*.tgz
      - if: steps.published.outputs.jsr == '404'
        run: deno publish
