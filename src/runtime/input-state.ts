/** The part of a `KeyboardEvent` that bindings read. */
export type KeyStroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Something that can be held down: a key, a pointer button or a control of the standard gamepad. */
export type Control = { key: KeyStroke } | { button: number } | { gamepad: number };

/** The left stick's directions, numbered on from the standard gamepad's buttons. */
export const Stick = { left: 100, right: 101, up: 102, down: 103 } as const;

function idOf(control: Control): string {
  if ('key' in control) return control.key.code || control.key.key;
  return 'button' in control ? `button ${control.button}` : `gamepad ${control.gamepad}`;
}

/** What is held down in one scene, and what changed since its last frame. */
export class InputState {
  readonly held = new Map<string, Control>();
  /** The scopes in which the page has bound actions of its own. */
  readonly claimants = new Set<{ claims(control: Control): boolean }>();
  justPressed: Control[] = [];
  justReleased: Control[] = [];

  /** Whether the page uses a control, so that the camera and the browser should leave it alone. */
  isClaimed(control: Control): boolean {
    return [...this.claimants].some((claimant) => claimant.claims(control));
  }

  press(control: Control): void {
    const id = idOf(control);
    if (!this.held.has(id)) this.justPressed.push(control);
    this.held.set(id, control);
  }

  release(control: Control): void {
    const id = idOf(control);
    const pressed = this.held.get(id);
    if (pressed) this.justReleased.push(pressed);
    this.held.delete(id);
  }

  releaseAll(): void {
    for (const control of this.held.values()) this.release(control);
  }

  endFrame(): void {
    this.justPressed.length = this.justReleased.length = 0;
  }
}
