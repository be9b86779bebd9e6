import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Decoder } from "@/components/decoder/decoder";
import { PageTitle } from "@/components/ui/section";
import { decoderSetup } from "@/lib/site/decoder-setup";

export const metadata: Metadata = { title: "Decode an error" };

export default function Decode(): ReactNode {
  return (
    <>
      <PageTitle title="Decode an error" />
      <noscript>The decoder runs in your browser, so it needs JavaScript.</noscript>
      <Decoder {...decoderSetup()} />
    </>
  );
}
