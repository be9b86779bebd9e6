import type { ReactNode } from "react";

export function Section({ title, id, children }: { title: ReactNode; id?: string; children: ReactNode }): ReactNode {
  return (
    <section id={id} className="space-y-3">
      <h2 className="font-semibold text-lg tracking-tight">{title}</h2>
      {children}
    </section>
  );
}

export function PageTitle({ title, children }: { title: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className="space-y-1.5">
      <h1>{title}</h1>
      {children && <p className="max-w-3xl text-muted">{children}</p>}
    </div>
  );
}
