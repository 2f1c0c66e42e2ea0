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
      # Every check comes before the first publication, so that a release is never half made.
      - run: deno publish --dry-run
      - run: npm publish --dry-run "$RUNNER_TEMP"/gloam-*.tgz
      - run: deno publish
      - run: npm publish "$RUNNER_TEMP"/gloam-*.tgz
