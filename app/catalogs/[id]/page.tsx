import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CatalogPage } from "@/components/catalog/catalog-page";
import { currentSite } from "@/lib/site/site";

type Props = { params: Promise<{ id: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { name, summary } = currentSite().library.catalog((await params).id) ?? notFound();
  return { title: `${name} errors`, description: summary.replaceAll("`", "") };
}

export default async function Tool({ params }: Props): Promise<ReactNode> {
  const { library, basePath } = currentSite();
  return (
    <CatalogPage catalog={library.catalog((await params).id) ?? notFound()} library={library} basePath={basePath} />
  );
}
