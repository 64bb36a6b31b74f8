<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.linaxis.kinds.ConsistencyCheck">
  <implementation class="org.linaxis.kinds.ConsistencyCheck"/>
  <service><provide interface="org.linaxis.engine.runtime.InputCheck"/></service>
</scr:component>
