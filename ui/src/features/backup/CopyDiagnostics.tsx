import { ClipboardCopy } from 'lucide-react';
import { useState } from 'react';
import { Button, toastError } from '@/components';
import { call } from '@/ipc';

export function CopyDiagnostics() {
  const [copied, setCopied] = useState(false);
  function copy() {
    // WebKit lets a page copy only during the click, so the text is promised, not awaited.
    const text = call('diagnostics', {}).then(
      (report) => new Blob([report], { type: 'text/plain' }),
    );
    navigator.clipboard
      .write([new ClipboardItem({ 'text/plain': text })])
      .then(() => setCopied(true), toastError);
  }
  return (
    <Button icon={ClipboardCopy} onClick={copy} onBlur={() => setCopied(false)}>
      {copied ? 'Copied' : 'Copy diagnostics'}
    </Button>
  );
}
