/** A price tag on the accent colour. */
export function Logo({ size }: { size: number }) {
  return (
    <svg aria-hidden width={size} height={size} viewBox="0 0 24 24">
      <rect width="24" height="24" rx="6" fill="var(--accent)" />
      <path
        d="M12.4 5.5h4.6a1.5 1.5 0 0 1 1.5 1.5v4.6a1.5 1.5 0 0 1-.44 1.06l-5.6 5.6a1.5 1.5 0 0 1-2.12 0l-4.6-4.6a1.5 1.5 0 0 1 0-2.12l5.6-5.6a1.5 1.5 0 0 1 1.06-.44Z"
        fill="var(--on-accent)"
      />
      <circle cx="15" cy="9" r="1.3" fill="var(--accent)" />
    </svg>
  );
}
