<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lockstep-workspace">
    <comment>Lockstep workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="lockstep"/>
    <glob pattern="*.lockstep"/>
  </mime-type>
  <mime-type type="text/x-aldebaran">
    <comment>Transition system</comment>
    <glob pattern="*.aut"/>
  </mime-type>
  <mime-type type="text/x-mcrl2-fsm">
    <comment>Transition system with state vectors</comment>
    <glob pattern="*.fsm"/>
  </mime-type>
  <mime-type type="text/x-cspm">
    <comment>CSPM script</comment>
    <glob pattern="*.csp"/>
    <glob pattern="*.cspm"/>
  </mime-type>
</mime-info>
