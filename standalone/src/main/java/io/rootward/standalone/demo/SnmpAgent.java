package io.rootward.standalone.demo;

import java.io.IOException;
import java.net.BindException;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.snmp4j.CommandResponder;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** A read-only agent of SNMP version 2c on loopback. */
final class SnmpAgent implements AutoCloseable {
  private static final int MOST_ROWS = 25;

  private final DefaultUdpTransportMapping socket;
  private final Snmp snmp;

  /** Takes the given port if it is free, and otherwise any. */
  SnmpAgent(int preferredPort) throws IOException {
    socket = bind(preferredPort);
    MessageDispatcherImpl dispatcher = new MessageDispatcherImpl();
    dispatcher.addMessageProcessingModel(new MPv2c());
    snmp = new Snmp(dispatcher, socket);
  }

  private static DefaultUdpTransportMapping bind(int port) throws IOException {
    try {
      return new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/" + port));
    } catch (BindException taken) {
      return new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0"));
    }
  }

  int port() {
    return socket.getListenAddress().getPort();
  }

  /** While the table is empty, the agent is silent. */
  void serve(Supplier<NavigableMap<OID, Variable>> table) throws IOException {
    snmp.addCommandResponder(
        new CommandResponder() {
          @Override
          public <A extends Address> void processPdu(CommandResponderEvent<A> event) {
            NavigableMap<OID, Variable> values = table.get();
            if (!values.isEmpty() && event.getPDU().isConfirmedPdu()) {
              reply(event, answer(event.getPDU(), values));
            }
          }
        });
    snmp.listen();
  }

  private static PDU answer(PDU request, NavigableMap<OID, Variable> values) {
    PDU response = new PDU();
    response.setType(PDU.RESPONSE);
    response.setRequestID(request.getRequestID());
    int rows =
        request.getType() == PDU.GETBULK ? Math.min(MOST_ROWS, request.getMaxRepetitions()) : 1;
    for (int i = 0; i < rows * request.size(); i++) {
      OID asked = (i < request.size() ? request.get(i) : response.get(i - request.size())).getOid();
      OID found = request.getType() == PDU.GET ? asked : values.higherKey(asked);
      response.add(
          found == null
              ? new VariableBinding(asked, Null.endOfMibView)
              : new VariableBinding(found, values.getOrDefault(found, Null.noSuchObject)));
    }
    return response;
  }

  private static <A extends Address> void reply(CommandResponderEvent<A> event, PDU response) {
    try {
      event
          .getMessageDispatcher()
          .returnResponsePdu(
              event.getMessageProcessingModel(),
              event.getSecurityModel(),
              event.getSecurityName(),
              event.getSecurityLevel(),
              response,
              event.getMaxSizeResponsePDU(),
              event.getStateReference(),
              new StatusInformation());
    } catch (MessageException e) {
      Logger.getLogger(SnmpAgent.class).debug("A demo router could not answer", e);
    }
  }

  @Override
  public void close() throws IOException {
    snmp.close();
  }
}
