<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.erlux.allocators.allocators">
    <allocator id="fewest-slots" class="FewestSlots"/>
  </extension>
</plugin>
