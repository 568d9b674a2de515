import { Keyboard, Search } from 'lucide-react';
import { MOD, useShortcut } from '@/components';
import { Logo } from './Logo';
import { navigate, openDialog, route } from './navigation';
import { SCREEN_GROUPS, type ScreenEntry } from './screens';
import styles from './Sidebar.module.css';

function ScreenLink({ screen }: { screen: ScreenEntry }) {
  const current = route.useValue().id === screen.id;
  useShortcut(`Mod+${screen.digit}`, () => navigate(screen.id));
  return (
    <button
      className={styles.link}
      aria-current={current ? 'page' : undefined}
      title={`${screen.title} (${MOD}+${screen.digit})`}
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
        {SCREEN_GROUPS.map(({ title, screens }, index) => (
          <div key={index} role={title && 'group'} aria-label={title} className={styles.group}>
            {title && (
              <span aria-hidden className={styles.title}>
                {title}
              </span>
            )}
            {screens.map((screen) => (
              <ScreenLink key={screen.id} screen={screen} />
            ))}
          </div>
        ))}
      </div>
      <button className={styles.link} onClick={() => openDialog('shortcuts')}>
        <Keyboard />
        Shortcuts
      </button>
    </nav>
  );
}
