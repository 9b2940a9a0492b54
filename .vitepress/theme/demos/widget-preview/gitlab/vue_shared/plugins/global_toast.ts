import '../../../host/toast.css';

const SHOWN_FOR = 4000;

export default function toast(message: string): void {
  const element = document.createElement('div');
  element.className = 'widget-toast';
  element.setAttribute('role', 'alert');
  element.textContent = message;
  document.body.append(element);
  setTimeout(() => element.remove(), SHOWN_FOR);
}
