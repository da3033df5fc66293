import './styles/index.css';
import './shell/app';
