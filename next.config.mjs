/** @type {import("next").NextConfig} */
export default {
  assetPrefix: "/errdex-assets",
  poweredByHeader: false,
  // The server sets one ETag for each revision of the catalogs.
  generateEtags: false,
  // Titles go in the head for every client, so that a page is whole without JavaScript.
  htmlLimitedBots: /.*/,
  // Bundled, so that the installed package does not depend on it.
  transpilePackages: ["shiki"],
  // `npm test` runs the type checker itself.
  typescript: { ignoreBuildErrors: true },
  rewrites: async () => ({
    beforeFiles: [
      { source: "/errors/:path+.json", destination: "/data/entry/json/:path+" },
      { source: "/errors/:path+.md", destination: "/data/entry/md/:path+" },
      { source: "/catalogs/:catalog/:format.schema.json", destination: "/data/schema/:catalog/:format" },
    ],
  }),
};
