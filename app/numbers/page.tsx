import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageTitle, Section } from "@/components/ui/section";
import { NUMBER_NAMES, numberPath, numbersOf } from "@/lib/site/paths";
import { currentSite, href } from "@/lib/site/site";

export const metadata: Metadata = { title: "Exit codes and statuses" };

export default function Numbers(): ReactNode {
  return (
    <>
      <PageTitle title="Exit codes and statuses">
        One number means different things in different tools. Choose one to see them all.
      </PageTitle>
      {(["exit", "http"] as const).map((kind) => (
        <Section key={kind} title={NUMBER_NAMES[kind]}>
          <p className="flex flex-wrap gap-1.5">
            {numbersOf(currentSite().library, kind).map((value) => (
              <a key={value} className="button w-12 justify-center font-mono" href={href(numberPath(kind, value))}>
                {value}
              </a>
            ))}
          </p>
        </Section>
      ))}
    </>
  );
}
