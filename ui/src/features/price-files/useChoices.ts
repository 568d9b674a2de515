import { useState } from 'react';
import { environment, type PriceFileRequest, type PriceFileSettings } from '@/ipc';
import { useCountry } from '@/shell';

/** CloudBlue takes no date in the past, and Adobe's prices change with the month. */
function nextFirstOfMonth(today: string): string {
  const day = new Date(today);
  if (day.getUTCDate() > 1) day.setUTCMonth(day.getUTCMonth() + 1, 1);
  return day.toISOString().slice(0, 10);
}

/** What holds for this month's file alone, and the request that it makes with the settings. */
export function useChoices(list: number | undefined, settings: PriceFileSettings) {
  const [effective, setEffective] = useState<string | null>(() =>
    nextFirstOfMonth(environment().today),
  );
  const [code, setCode] = useState<string | null>(null);
  const [country, setCountry] = useCountry();
  const request: PriceFileRequest | null =
    list === undefined || effective === null ? null : { list, settings, effective, code, country };
  return { effective, setEffective, code, setCode, country, setCountry, request };
}

export type Choices = ReturnType<typeof useChoices>;
