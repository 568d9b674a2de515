import { Keyboard, Search } from 'lucide-react';
import { MOD, useShortcut } from '@/components';
import { Logo } from './Logo';
import { navigate, openDialog, route } from './navigation';
import { SCREENS } from './screens';
import styles from './Sidebar.module.css';

function ScreenLink({ screen, digit }: { screen: (typeof SCREENS)[number]; digit: number }) {
  const current = route.useValue().id === screen.id;
  useShortcut(`Mod+${digit}`, () => navigate(screen.id));
  return (
    <button
      className={styles.link}
      aria-current={current ? 'page' : undefined}
      title={`${screen.title} (${MOD}+${digit})`}
      onClick={() => navigate(screen.id)}
    >
      <screen.icon />
      {screen.title}
    </button>
  );
}

export function Sidebar() {
  useShortcut('Mod+k', () => openDialog('palette'));
  useShortcut('Mod+o', () => openDialog('import-list'));
  useShortcut('?', () => openDialog('shortcuts'));
  return (
    <nav aria-label="Screens" className={styles.sidebar}>
      <div className={styles.brand}>
        <Logo size={24} />
        <span className={styles.wide}>Pricedesk</span>
      </div>
      <button className={styles.link} title={`${MOD}+K`} onClick={() => openDialog('palette')}>
        <Search />
        Go to
        <kbd aria-hidden className={styles.wide}>
          {MOD} K
        </kbd>
      </button>
      <div className={styles.screens}>
        {SCREENS.map((screen, index) => (
          <ScreenLink key={screen.id} screen={screen} digit={index + 1} />
        ))}
      </div>
      <button className={styles.link} onClick={() => openDialog('shortcuts')}>
        <Keyboard />
        Shortcuts
      </button>
    </nav>
  );
}
